"""What turns the rules, the scenarios and the pages into a site."""
