"""An analysis program's tables of design combinations into the rows that each member takes."""
