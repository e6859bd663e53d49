"""`analyze`: the structural analysis of any trajectory."""
