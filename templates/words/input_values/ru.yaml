error:
  ambiguous_date: «{text}» может означать {first} или {second}. Запишите нужную дату в таком виде.
  frame_column_twice: в DataFrame столбец {name} встречается дважды.
  not_loadable: значение типа {type} загрузить нельзя. Нужны путь к файлу, словарь или DataFrame с элементами.
