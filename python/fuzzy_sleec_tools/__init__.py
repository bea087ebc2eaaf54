"""The scenario player: a simulated resident who talks to the curtain node over real topics."""
