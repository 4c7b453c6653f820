# The table of all members and their list, in Russian.

web:
  standing_pending: Идёт расчёт
  standing_faulty: Ошибка в данных
  table_type: Тип
  table_utilization: Коэффициент использования
  table_use: Коэф. исп.
  table_check: Определяющая проверка
  table_verdict: Вывод
  table_case: загр. {number} из {count}
  table_repeated: такая марка уже есть у другого элемента.
  table_conditions: "Требования: {names}."
  table_conditions_sign: "треб. {count}"
  table_dissent_sign: × др. нормы
  table_warnings_sign: "! {count}"
  table_click_opens: Щёлкните, чтобы открыть элемент.
  table_select: Выбрать {mark}
  table_select_all: Выбрать все
  table_search: Поиск
  table_failing_only: Только непроходящие
  table_shown: Показано {count} из {total}
  table_selected: "Выбрано: {count}"
  table_no_members: Элементов пока нет. Добавьте элемент, откройте файл или вставьте строки из Excel (Ctrl+V).
  table_none_found: Ничего не найдено.
  table_none_fail: Непроходящих элементов нет.
  table_hint: >-
    Ввод или F2 — правка · Ctrl+V — вставка из Excel · Пробел, Shift+↓, Ctrl+A — выбор ·
    Ctrl+Enter — открыть элемент · Esc — выйти из таблицы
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
  table_and_more: "{marks} и ещё {count}"
  table_removed: "Удалено: {marks}. Вернуть можно клавишами Ctrl+Z."
  table_set_title: "Задать значение (элементов: {count})"
  table_key: Параметр
  table_value: Значение
  table_apply: Задать
  table_blank_clears: Пустое значение очищает параметр.
  table_in_every_case: Значение задаётся во всех сочетаниях.
  table_was_set: "{name}: значение задано (элементов: {count})."
  table_was_cleared: "{name}: значение очищено (элементов: {count})."
  table_not_theirs: "Не изменены, так как у их типа нет такого параметра: {marks}."
  table_picked: "Арматура подобрана: {count} из {total}."
  table_not_picked: "Не подобрана для {mark}: {why}"
  table_edited_meanwhile: "Пропущены, так как изменились во время подбора: {marks}."
  table_pick_cancelled: Подбор отменён. Элементы не изменены.
  table_paste: Вставить
  table_paste_title: "Вставка строк без заголовка (строк: {count})"
  table_check_columns: Проверьте, что содержит каждый столбец. Строки с одной маркой станут сочетаниями одного элемента.
  table_column: Столбец {number}
  table_skip: (пропустить)
  table_not_pasted: Ничего не вставлено.
  table_no_room: >-
    Эти ячейки не помещаются в таблицу, начиная с текущей. У каждого сочетания своя строка, и в ней только нагрузки.
    Чтобы добавить элементы, вставьте строки с заголовком или начните со столбца марок.
  table_filled: "Вставлено: {names}. Элементы: {marks}."
  table_added: "Добавлено элементов: {count}."
  table_updated: "Обновлено элементов: {count}."
  table_marks_exist: Эти марки уже есть в таблице
  table_update_help: При обновлении заменяются значения во вставляемых столбцах, остальные сохраняются.
  table_other_cases: "У этих элементов другие сочетания. При обновлении все их нагрузки будут заменены: {marks}."
  table_update: Обновить
  table_add_anyway: Добавить как новые
