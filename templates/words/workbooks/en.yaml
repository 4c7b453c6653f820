error:
  too_many_cells: the sheets span more than {most} cells, counted from A1. Delete the rows, columns and sheets that
    are not needed.
  formatting_not_read: 'Warning: only values are read from this format. Struck-through cells and hidden columns
    count like the others, and a unit in a number format or a comment is not seen. Save the file as XLSX to have
    these checked.'
