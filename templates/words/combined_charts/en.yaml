error:
  force_from_actions: '{key} comes from the combinations of the actions, so a chart cannot vary it. Vary a size,
    the bars or the concrete.'
on_page:
  remark:
    uncombined_loads: the rows "{permanent}" and "{variable}" look like single loads, but each row is checked alone as a factored combination, and their sum is not checked. Give combinations.
