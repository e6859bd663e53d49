"""From samples over a ladder of temperatures to melting curves and their fits."""
