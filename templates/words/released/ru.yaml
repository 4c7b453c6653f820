# Never reword these: programs read them in our tables, and `verify` in the notes of 1.0.0 and 1.1.0.
released:
  capacity.column.F_ult: F_ult, кН
  capacity.column.case: Сочетание
  capacity.column.factor: Множитель
  capacity.column.unmet: Не выполнено при заданных нагрузках
  capacity.column.unmet_at_factor: Не выполнено при предельной нагрузке
  capacity.limit.method: Граница применения методики
  capacity.limit.none: Проверки эту нагрузку не ограничивают
  capacity.limit.outside: Вне области применения методики
  check.anchor.name: Концевые анкеры
  check.bar_count.name: Число стержней пояса
  check.bar_spacing.name: Расстояние между стержнями пояса
  check.beam_moment.name: Момент в ригеле
  check.bearing.name: Местное сжатие
  check.bottom_fit.name: Размещение нижних и наклонных стержней
  check.column_bars.name: Арматура надкрановой части
  check.concrete_class.name: Класс бетона
  check.crack_inclined.name: Наклонные трещины
  check.crack_sp63.name: Нормальные трещины по моменту
  check.crack_vertical.name: Нормальные трещины по усилию
  check.crack_width_long.name: Раскрытие продолжительное
  check.crack_width_short.name: Раскрытие непродолжительное
  check.crane_position.name: Опирание крана на ветвь
  check.en_links.name: 'EN 1992: хомуты'
  check.en_mesh.name: 'EN 1992: сетка'
  check.en_node.name: 'EN 1992: узлы'
  check.en_scope.name: 'EN 1992: область применения'
  check.en_strut.name: 'EN 1992: сжатая полоса'
  check.en_tie.name: 'EN 1992: пояс'
  check.fatigue_strut.name: Выносливость сжатой полосы
  check.fatigue_tie.name: Выносливость арматуры
  check.fit_depth.name: Размещение стержней по высоте
  check.fit_width.name: Размещение стержней по ширине
  check.hanger_fit.name: Размещение подвесок
  check.hangers.name: Подвески у подрезки
  check.least_cover.name: Защитный слой по условиям эксплуатации
  check.min_steel.name: Минимальное армирование
  check.nib_shear.name: Наклонное сечение выступа
  check.nib_stirrups.name: Горизонтальные хомуты выступа
  check.scope.name: Область применения
  check.second_hanger.name: Хомуты за подвесками
  check.section.name: Размеры сечения
  check.sp63_bending.name: 'СП 63: изгиб'
  check.sp63_shear.name: 'СП 63: поперечная сила'
  check.stirrup_cover.name: Защитный слой хомутов
  check.stirrup_diameter.name: Диаметр хомутов
  check.stirrup_fit.name: Размещение хомутов
  check.stirrup_ratio.name: Коэффициент поперечного армирования
  check.stirrup_spacing.name: Шаг хомутов
  check.stirrups.name: Армирование хомутами
  check.strut.name: Сжатая наклонная полоса
  check.tie.name: Растянутый арматурный пояс
  check.tie_bottom.name: Нижняя арматура
  check.weld.name: Сварные швы узла
  column.checks_by: '{name}: проверки'
  column.conditions: Условия
  column.governing: Определяющая проверка
  column.mark: Марка
  column.member: Элемент
  column.unit: Ед.
  column.utilization: Коэффициент использования
  column.utilization_by: '{name}: коэффициент использования'
  column.verdict: Вывод
  column.warnings: Предупреждения
  conclusion.ensured: "Прочность обеспечена: наибольший коэффициент использования {utilization} ({check})."
  conclusion.not_ensured: 'Прочность не обеспечена; не выполнены условия: {checks}.'
  conclusion.outside: 'Элемент вне области применения методики: его прочность настоящим расчётом не подтверждена.'
  conclusion.unmet: 'Не выполнены требования: {checks}.'
  diff.column.key: Параметр
  diff.column.kind: Изменение
  diff.column.new: Стало
  diff.column.new_utilization: 'Коэффициент использования: стало'
  diff.column.new_verdict: 'Вывод: стало'
  diff.column.old: Было
  diff.column.old_utilization: 'Коэффициент использования: было'
  diff.column.old_verdict: 'Вывод: было'
  diff.kind.added: добавлен
  diff.kind.changed: изменён
  diff.kind.removed: исключён
  diff.kind.result: данные те же, результат другой
  diff.picked: '{key}, подобрано'
  note.member: '{type} {mark}'
  opinion.en1992.name: EN 1992-1-1
  opinion.method.name: Каркасно-стержневая модель
  opinion.sp63_sections.name: СП 63, расчёт по сечениям
  opinions.all_hold: Выполнены
  opinions.for_information: '{outcome} (справочно)'
  opinions.some_fail: Выполнены не все
  type.corbel: Консоль
  type.crossbar: Подкрановый ригель
  type.dapped-end: Опорная часть с подрезкой
  type.lintel: Перемычка
  type.short-beam: Короткая балка
  verdict.ensured: Прочность обеспечена
  verdict.not_ensured: Прочность не обеспечена
  verdict.outside: Вне области применения методики
  verdict.unmet: Требования не выполнены
