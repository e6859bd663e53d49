"""What the commands share. It imports none of them."""
