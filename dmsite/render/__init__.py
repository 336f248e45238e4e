"""What every part of a site draws with: the draft of an edition, themes, templates and markup."""
