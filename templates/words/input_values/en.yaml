error:
  ambiguous_date: '"{text}" may be {first} or {second}. Write the one that you mean.'
  frame_column_twice: the DataFrame has the column {name} twice.
  not_loadable: a value of the type {type} cannot be loaded. Give a path, a mapping, or a DataFrame of members.
