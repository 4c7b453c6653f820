bar_tables:
  specification: Спецификация {mark}
  position: Поз.
  designation: Обозначение
  name: Наименование
  quantity: Кол.
  mass: Масса ед., кг
  note: Примечание
  member_mass: Итого на элемент, кг
  fails: '{mark}: проверки при этом армировании не выполнены. Не для производства работ.'
  shapes: Ведомость деталей
  sketch: Эскиз
  legs_note: Размеры деталей даны в мм по оси стержня.
  shape:
    bent: 'Стержень с отгибом на {angle}°: {legs}'
    stirrup: Хомут замкнутый {legs}, крюки 135°
    link: Шпилька {legs}, крюки 135°
  summary: Ведомость расхода стали, кг
  mark: Марка элемента
  subtotal: Итого
  total: Всего
  all_members: На все элементы
  plates: Прокат листовой
  gost_34028: ГОСТ 34028-2016
  class:
    A: А
    B: В
    Bp: Вр
