# The curtain node's parameters in the simulated room. The joints are those of room.sdf.
/**:
  ros__parameters:
    use_sim_time: true
    actuator:
      publish_trajectory: true
      watch_joint_states: true
      joints: [curtain_left, curtain_right]
      closed_positions: [0.0, 0.0]
      open_positions: [0.75, 0.75]
      travel_time: 3.0
      timeout: 10.0
      tolerance: 0.02
