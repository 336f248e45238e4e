"""How far several people's crosswalks differ, by field and by element."""
