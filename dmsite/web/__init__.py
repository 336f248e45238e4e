"""What the preview, the editor and the gateway share as web servers on this computer."""
