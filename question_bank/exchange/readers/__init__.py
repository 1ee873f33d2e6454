"""Other systems' formats. Each reader lists entries, and each entry fills in a draft."""
