"""The SROS2 policy allows what the running node uses, and nothing more."""

from xml.etree import ElementTree

from ament_index_python.packages import get_package_share_path

EVERY_OPTION = {
    "use_sim_time": "true",
    "actuator.publish_trajectory": "true",
    "actuator.watch_joint_states": "true",
    "actuator.joints": "[rail]",
    "actuator.open_positions": "[0.7]",
    "actuator.closed_positions": "[0.0]",
}


def allowed(namespace):
    """Return the installed policy's full names for each verb, as if its node were in the namespace."""
    policy = ElementTree.parse(get_package_share_path("fuzzy_sleec") / "config/sros2/policy.xml")
    (profile,) = policy.iter("profile")
    names = {"publish": set(), "subscribe": set(), "reply": set(), "request": set()}
    for group in profile:
        for verb, qualifier in group.attrib.items():
            assert qualifier == "ALLOW"
            relative = (entry.text.replace("~", profile.get("node")) for entry in group)
            names[verb] |= {name if name.startswith("/") else f"{namespace}/{name}" for name in relative}
    return names


def used(room):
    lookups = {
        "publish": room.node.get_publisher_names_and_types_by_node,
        "subscribe": room.node.get_subscriber_names_and_types_by_node,
        "reply": room.node.get_service_names_and_types_by_node,
        "request": room.node.get_client_names_and_types_by_node,
    }
    return {verb: {name for name, _ in lookup("curtain_node", room.namespace)} for verb, lookup in lookups.items()}


def test_the_policy_is_the_graph_of_a_node_with_every_option(start_room):
    room = start_room(EVERY_OPTION)
    policy = allowed(room.namespace)
    room.wait_for(lambda: ("curtain_node", room.namespace) in room.node.get_node_names_and_namespaces(), "the node")
    room.wait_for(lambda: all(policy[verb] <= names for verb, names in used(room).items()), f"all of {policy}")
    assert used(room) == policy
