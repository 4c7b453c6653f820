remark:
  uncombined_loads: the rows "{permanent}" and "{variable}" look like single loads, but each row is checked alone as a factored combination, and their sum is not checked. Give combinations, or list the loads under actions.
error:
  manual_calculation: 'Warning: the workbook is in manual calculation, so the saved values of this formula and of
    others may be out of date. In Excel, choose Formulas, Calculation Options, Automatic, and save it.'
  factor_for_all_rows: 'Warning: {column} is empty in another row of this mark, but this value holds for all its
    combinations. If that is meant, repeat it in each row.'
