"""Collects what the curtain node publishes."""

from dataclasses import dataclass, field

from fuzzy_sleec.msg import Alert, CurtainCommand, Decision
from rclpy.node import Node
from std_msgs.msg import String

from fuzzy_sleec_tools.scenario import Outcome

_OUTCOMES = {
    Decision.OPEN: Outcome.OPEN,
    Decision.REFUSE: Outcome.REFUSE,
    Decision.CLOSE: Outcome.CLOSE,
}
_DEPTH = 100


@dataclass
class Heard:
    """The messages of a stretch of time, by topic."""

    speech: list[String] = field(default_factory=list)
    commands: list[CurtainCommand] = field(default_factory=list)
    alerts: list[Alert] = field(default_factory=list)
    decisions: list[Decision] = field(default_factory=list)

    def answered(self) -> bool:
        """Tell whether a decision has come, and all that it announces on the other topics."""
        if not self.decisions:
            return False
        decision = self.decisions[-1]
        return bool(
            (self.speech or not decision.speech)
            and (self.commands or decision.action == Decision.REFUSE)
            and (self.alerts or not decision.alert)
        )

    def outcome(self) -> Outcome:
        """Return the latest decision's action."""
        return _OUTCOMES[self.decisions[-1].action] if self.decisions else Outcome.NOTHING


class Listener:
    """Subscribes to the node's outputs. `heard` fills while the ROS node spins."""

    def __init__(self, node: Node) -> None:
        self.heard = Heard()
        subscribe = node.create_subscription
        self._subscriptions = [
            subscribe(Alert, "carer/alert", lambda m: self.heard.alerts.append(m), _DEPTH),
            subscribe(String, "speech/say", lambda m: self.heard.speech.append(m), _DEPTH),
            subscribe(CurtainCommand, "curtains/command", lambda m: self.heard.commands.append(m), _DEPTH),
            subscribe(Decision, "curtains/decision", lambda m: self.heard.decisions.append(m), _DEPTH),
        ]

    def unheard(self) -> list[str]:
        """Return the topics that nothing publishes yet."""
        return [s.topic_name for s in self._subscriptions if s.get_publisher_count() == 0]

    def take(self) -> Heard:
        """Return what has come since the last call."""
        heard, self.heard = self.heard, Heard()
        return heard
