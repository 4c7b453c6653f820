error:
  too_many_cells: the sheets span more than {most} cells, counted from A1. Delete the rows, columns and sheets that
    are not needed.
