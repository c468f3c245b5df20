"""What every page, plot and spreadsheet shares: style, escaping and the console."""
