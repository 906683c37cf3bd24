"""Groups of parameters: each module declares a group and reads it back."""
