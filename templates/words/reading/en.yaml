remark:
  uncombined_loads: the rows "{permanent}" and "{variable}" look like single loads, but each row is checked alone
    as a ready design combination, and their sum is not checked. Give combinations, or list the loads under actions.
