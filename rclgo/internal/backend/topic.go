package backend

import (
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/tiiuae/rclgo/pkg/rclgo"
	"github.com/tiiuae/rclgo/pkg/rclgo/types"

	"fuzzysleec/internal/ros/bus"
)

// loaded keeps every type support alive: its finalizer would unload a library that the middleware points into.
var loaded sync.Map

// endpoint is what a publisher and a subscription share.
type endpoint struct {
	node    *node
	name    string
	support types.MessageTypeSupport
	qos     rclgo.QosProfile
}

func (e *endpoint) Name() string { return e.name }

func (e *endpoint) Publishers() ([]bus.Peer, error) {
	return e.peers(e.node.ros.GetPublishersInfoByTopic)
}

func (e *endpoint) Subscribers() ([]bus.Peer, error) {
	return e.peers(e.node.ros.GetSubscriptionsInfoByTopic)
}

func (e *endpoint) peers(list func(topic string, mangle bool) ([]rclgo.TopicEndpointInfo, error)) ([]bus.Peer, error) {
	if e.node.context == nil {
		return nil, bus.ErrClosed
	}
	found, err := list(e.name, true)
	peers := make([]bus.Peer, len(found))
	for i, info := range found {
		bestEffort := info.QosProfile.Reliability == rclgo.ReliabilityBestEffort
		peers[i] = bus.NewPeer(info.NodeNamespace, info.NodeName, info.TopicType, bestEffort)
	}
	return peers, failure("list who is on "+e.name, err)
}

func (n *node) endpoint(topic bus.Topic) (*endpoint, error) {
	if n.context == nil {
		return nil, bus.ErrClosed
	}
	pkg, message, err := topic.Check()
	if err != nil {
		return nil, err
	}
	support, err := rclgo.LoadDynamicMessageTypeSupport(pkg, message)
	if err != nil {
		return nil, fmt.Errorf("topic %s: %s needs the ROS package %s: install it and source its workspace (%w)",
			topic.Name, topic.Type, pkg, err)
	}
	loaded.Store(support, true)
	if support.TypeSupport() == nil { // rclgo loses this error.
		return nil, fmt.Errorf("topic %s: the installed ROS package %s has no message %s", topic.Name, pkg, message)
	}
	name, ok := resolve(n.ros, topic.Name, false)
	if !ok {
		return nil, fmt.Errorf("%q is not a topic name: write it like vitals/heart_rate", topic.Name)
	}
	e := &endpoint{n, name, support, rclgo.NewDefaultQosProfile()}
	e.qos.Depth = topic.Depth
	if topic.Reliability == bus.BestEffort {
		e.qos.Reliability = rclgo.ReliabilityBestEffort
	}
	if topic.Latched {
		e.qos.Durability = rclgo.DurabilityTransientLocal
	}
	return e, nil
}

type publisher struct {
	*endpoint
	ros *rclgo.Publisher
}

func (n *node) Advertise(topic bus.Topic) (bus.Publisher, error) {
	e, err := n.endpoint(topic)
	if err != nil {
		return nil, err
	}
	ros, err := n.ros.NewPublisher(topic.Name, e.support, &rclgo.PublisherOptions{Qos: e.qos})
	if err != nil {
		return nil, failure("advertise "+topic.Name, err)
	}
	return &publisher{e, ros}, nil
}

func (p *publisher) Publish(data []byte) error {
	switch {
	case p.node.context == nil:
		return bus.ErrClosed
	case len(data) < bus.HeaderSize:
		return fmt.Errorf("cannot publish on %s: %d bytes are not a CDR message", p.name, len(data))
	}
	return failure("publish on "+p.name, p.ros.PublishSerialized(data))
}

func (p *publisher) Listeners() (int, error) {
	if p.node.context == nil {
		return 0, bus.ErrClosed
	}
	count, err := p.ros.GetSubscriptionCount()
	return count, failure("count the listeners on "+p.name, err)
}

type subscription struct {
	*endpoint
	ros           *rclgo.Subscription
	sent, arrived time.Time
}

func (n *node) Subscribe(topic bus.Topic) (bus.Subscription, error) {
	e, err := n.endpoint(topic)
	if err != nil {
		return nil, err
	}
	if topic.OwnFlow {
		topic.Name, topic.OwnFlow = e.name, false
		return n.subscribeApart(topic)
	}
	ros, err := n.ros.NewSubscription(topic.Name, e.support, &rclgo.SubscriptionOptions{Qos: e.qos}, n.arrived)
	if err != nil {
		return nil, failure("subscribe to "+topic.Name, err)
	}
	n.subscriptions = append(n.subscriptions, ros)
	return &subscription{endpoint: e, ros: ros}, nil
}

func (n *node) subscribeApart(topic bus.Topic) (_ bus.Subscription, err error) {
	if n.apart == nil {
		n.apart, err = Open("_"+n.ros.Name()+"_apart", n.args)
	}
	if err != nil {
		return nil, err
	}
	return n.apart.Subscribe(topic)
}

func (s *subscription) Take() (data []byte, ok bool, err error) {
	if s.node.context == nil {
		return nil, false, bus.ErrClosed
	}
	data, info, err := s.ros.TakeSerializedMessage()
	if _, empty := errors.AsType[*rclgo.SubscriptionTakeFailed](err); empty {
		return nil, false, nil
	}
	if err != nil {
		return nil, false, failure("read "+s.name, err)
	}
	s.sent = bus.MessageTime(info.SourceTimestamp.UnixNano())
	s.arrived = bus.MessageTime(info.ReceivedTimestamp.UnixNano())
	return data, true, nil
}

func (s *subscription) Times() (sent, arrived time.Time) { return s.sent, s.arrived }
