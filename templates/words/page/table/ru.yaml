web:
  standing_pending: Идёт расчёт
  standing_faulty: Ошибка в данных
  table_type: Тип
  table_utilization: Коэффициент использования
  table_use: Коэф. исп.
  table_check: Определяющая проверка
  table_verdict: Вывод
  table_case: соч. {number} из {count}
  table_repeated: такая марка уже есть у другого элемента.
  table_conditions: 'Требования: {names}.'
  table_conditions_sign: треб. {count}
  table_dissent_sign: × др. нормы
  table_warnings_sign: '! {count}'
  table_click_opens: Щёлкните, чтобы открыть элемент.
  table_select: Выбрать {mark}
  table_select_all: Выбрать все
  table_search: Поиск
  table_failing_only: Только непроходящие
  table_shown: Показано {count} из {total}
  table_selected: 'Выбрано: {count}'
  table_no_members: Элементов пока нет. Добавьте элемент, откройте файл или вставьте строки из Excel (Ctrl+V).
  table_none_found: Ничего не найдено.
  table_none_fail: Непроходящих элементов нет.
  table_hint: Ввод или F2 — правка · Ctrl+V, Ctrl+C — обмен с Excel · Insert, Ctrl+Delete — добавить, удалить строку
    · Пробел, Shift+↓, Ctrl+A — выбор · Ctrl+Enter — открыть · Esc — выйти
  table_open: Открыть
  table_set: Задать значение…
  table_pick: Подобрать арматуру
  table_copy: Копировать
  table_remove: Удалить
  table_up: Переместить выше
  table_down: Переместить ниже
  table_keep: Закрепить порядок
  table_keep_help: В этом порядке элементы пойдут в файле и в записке.
  table_cancel: Отмена
  table_and_more: '{marks} и ещё {count}'
  table_removed: 'Удалено: {marks}. Вернуть можно клавишами Ctrl+Z.'
  table_set_title: 'Задать значение (элементов: {count})'
  table_key: Параметр
  table_value: Значение
  table_apply: Задать
  table_blank_clears: Пустое значение очищает параметр.
  table_in_every_case: Значение задаётся во всех сочетаниях.
  table_was_set: '{name}: значение задано (элементов: {count}).'
  table_was_cleared: '{name}: значение очищено (элементов: {count}).'
  table_not_theirs: 'Не изменены, так как у их типа нет такого параметра: {marks}.'
  table_picked: 'Арматура подобрана: {count} из {total}.'
  table_not_picked: 'Не подобрана для {mark}: {why}'
  table_edited_meanwhile: 'Пропущены, так как изменились во время подбора: {marks}.'
  table_pick_cancelled: Подбор отменён. Элементы не изменены.
  table_paste: Вставить
  table_paste_title: 'Вставка строк без заголовка (строк: {count})'
  table_check_columns: Проверьте содержание и единицу каждого столбца. Строки с одной маркой станут нагрузками одного
    элемента.
  table_column: Столбец {number}
  table_skip: (пропустить)
  table_not_pasted: Ничего не вставлено.
  table_no_room: Эти ячейки не помещаются в таблицу, начиная с текущей. У каждого сочетания своя строка, и в ней
    только нагрузки. Чтобы добавить элементы, вставьте строки с заголовком или начните со столбца марок.
  table_filled: 'Вставлено: {names}. Элементы: {marks}.'
  table_added: 'Добавлено элементов: {count}.'
  table_updated: 'Обновлено элементов: {count}.'
  table_marks_exist: Эти марки уже есть в таблице
  table_update_help: При обновлении заменяются значения во вставляемых столбцах. Нагрузка с тем же названием обновляется,
    новая добавляется, остальные сохраняются.
  table_other_cases: 'У этих элементов другие сочетания. При обновлении все их нагрузки будут заменены: {marks}.'
  table_update: Обновить
  table_add_anyway: Добавить как новые
  table_action: нагр. {number} из {count}
  table_ready: сочетание
  table_see_case: см. сочетание {number}
  table_in_governing: в определяющем сочетании
  table_governing: 'Определяющее: {name}.'
  table_line_of_loads: сочетание {name}
  table_line_of_actions: нагрузка {name} ({kind})
  table_quoted: «{text}»
  table_line_added: новая строка — {line}
  table_line_removed: удалена строка — {line}
  table_new_members: 'Добавлено: {marks}.'
  table_also_changed: 'Изменены также: {marks}.'
  table_unchanged: Ничего не изменилось.
  table_no_such_cell: 'Не изменены, так как у них нет такого параметра: {marks}.'
  table_only_line: Это единственная строка элемента {mark}. Чтобы удалить элемент, нажмите «Удалить».
  table_remove_line: Удалить строку
  table_add_line: К текущему элементу
  table_add_case: сочетание (расчётные усилия)
  table_add_action: Нагрузка по виду (нормативная)
  table_sorted: Сортировка действует только на экране. В файле и в записке порядок прежний, пока не нажато «Закрепить
    порядок».
  table_unit_of: Единица столбца {number}
  table_check_units: В прошлый раз эти столбцы вставлялись не в единицах таблицы. Проверьте единицы.
  table_overflow: Вставляемых строк больше, чем осталось у элемента {mark}
  table_extend: Добавить строки к {mark}
  table_fill_down: Заполнить строки ниже
  table_fill_help: 'При заполнении строк ниже будут заменены нагрузки элементов: {marks}.'
  table_replace: Заменить нагрузки
  table_replace_help: '«Заменить нагрузки» также удалит строки: {lines}.'
pasted_units:
  force: кН тс кгс Н
  moment: кН·м тс·м кгс·м
  size: мм см м
  stress: МПа кгс/см²
action_column:
  kind: Вид нагрузки
  reduced: Пониженное значение
  reversible: Знакопеременная
  group: Группа
  duty: Режим работы крана
  cranes: Число кранов
  wheel: Давление колеса
  base: База крана
  crane_width: Ширина крана
  bay: Шаг колонн
  lifted: Грузоподъёмность
  trolley: Вес тележки
  suspension: Подвес груза
  dynamic: Коэф. динамичности
