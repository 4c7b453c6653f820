"""A look at a workbook's sheets before calamine reads them.

calamine gives an error cell as a blank one, and knows no hidden rows, nor the merged cells of XLSB and ODS.
It also allocates a sheet's whole rectangle at once, and ends the process if it cannot.
"""
