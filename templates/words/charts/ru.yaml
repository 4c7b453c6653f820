chart:
  case: "Сочетание нагрузок: {case}"
  of_case: "График построен для сочетания нагрузок «{case}»."
  variant_case: "{variant} (сочетание: {case})"
  member_fails: '{mark} не проходит проверку: {check}'
  fails: Не проходит при заданных нагрузках
  anchor: Разрушение анкеровки
  bearing: Смятие бетона под площадкой
  section: Предел по размерам сечения
  weld: Разрушение сварного шва
validation:
  model:
    both: Обе модели
