"""What the draughtsman gets from the cages: tables, a workbook and a drawing."""
