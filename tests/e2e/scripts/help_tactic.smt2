(help-tactic)
