// Package bus is what the node needs of ROS 2: topics that carry CDR bytes, and one call that blocks.
package bus

import "time"

// Reliability is a topic's delivery guarantee.
type Reliability uint8

// A best-effort subscription hears both kinds of publisher; a reliable one hears only its own kind.
const (
	Reliable Reliability = iota
	BestEffort
)

// Topic describes one end of a topic. It is always volatile: nothing is latched.
type Topic struct {
	// Name is relative, so that the node's namespace and remaps apply.
	Name string
	// Type is a message type, as "std_msgs/msg/String".
	Type        string
	Reliability Reliability
	// Depth is how many messages wait. When one more comes, the oldest is dropped.
	Depth int
}

// Bus is one ROS 2 node. One goroutine owns it; only Wake may be called from another.
type Bus interface {
	// Name returns the node's full name, as "/room1/curtain_node".
	Name() string
	Advertise(Topic) (Publisher, error)
	Subscribe(Topic) (Subscription, error)
	// Wait blocks until a subscription has a message, Wake is called, or the time is up.
	// A negative timeout never ends. A Wake that comes before Wait is not lost.
	Wait(timeout time.Duration) error
	Wake()
	Close() error
}

// Publisher sends messages on one topic.
type Publisher interface {
	// Name returns the topic's name after the namespace and remaps.
	Name() string
	// Publish sends one serialised message. It does not keep data.
	Publish(data []byte) error
	// Listeners returns how many subscriptions are matched.
	Listeners() (int, error)
}

// Subscription holds the messages that have arrived on one topic.
type Subscription interface {
	// Name returns the topic's name after the namespace and remaps.
	Name() string
	// Take returns the oldest waiting message, or false when there is none. It never blocks.
	// The bytes are valid until the next Take on this subscription.
	Take() (data []byte, ok bool, err error)
}
