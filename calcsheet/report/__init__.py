"""Results in other forms than a note: tables for a terminal or a spreadsheet, and plots of tests."""
