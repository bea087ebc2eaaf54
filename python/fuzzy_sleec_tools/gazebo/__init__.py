"""The simulated care room: its world, the programs that run it, and the bridge to Gazebo Classic."""
