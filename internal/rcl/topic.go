//go:build ros

package rcl

/*
#cgo noescape shim_publish
#cgo nocallback shim_publish
#include "shim.h"
*/
import "C"

import (
	"fmt"
	"regexp"
	"unsafe"

	"fuzzysleec/internal/bus"
)

// encapsulationSize is the length of the header that the middleware reads from every message.
const encapsulationSize = 4

var typeName = regexp.MustCompile(`^([a-z][a-z0-9_]*)/msg/([A-Z][A-Za-z0-9]*)$`)

// typeSupport checks a topic and loads what the middleware must know of its type.
func (n *node) typeSupport(topic bus.Topic) (*C.rosidl_message_type_support_t, error) {
	parts := typeName.FindStringSubmatch(topic.Type)
	switch {
	case n.c == nil:
		return nil, errClosed
	case topic.Depth < 1:
		return nil, fmt.Errorf("topic %s: the depth must be at least 1", topic.Name)
	case parts == nil:
		return nil, fmt.Errorf("topic %s: %q is not a message type: write it like std_msgs/msg/String", topic.Name, topic.Type)
	}
	pkg, message := parts[1], parts[2]

	var texts cStrings
	defer texts.free()
	library := C.shim_load(n.c, texts.add("lib"+pkg+"__rosidl_typesupport_c.so"))
	if library == nil {
		return nil, fmt.Errorf("topic %s: %s needs the ROS package %s: install it and source its workspace (%s)",
			topic.Name, topic.Type, pkg, n.lastError())
	}
	support := C.shim_type(library, texts.add("rosidl_typesupport_c__get_message_type_support_handle__"+pkg+"__msg__"+message))
	if support == nil {
		return nil, fmt.Errorf("topic %s: the installed ROS package %s has no message %s", topic.Name, pkg, message)
	}
	return support, nil
}

// endpoint is what a publisher and a subscription share.
type endpoint struct {
	node *node
	name string
}

func (e *endpoint) Name() string { return e.name }

type publisher struct {
	endpoint
	c *C.shim_publisher
}

func (n *node) Advertise(topic bus.Topic) (bus.Publisher, error) {
	support, err := n.typeSupport(topic)
	if err != nil {
		return nil, err
	}
	var texts cStrings
	defer texts.free()
	c := C.shim_advertise(n.c, support, texts.add(topic.Name), topic.Reliability == bus.Reliable, C.size_t(topic.Depth))
	if c == nil {
		return nil, n.failure("advertise " + topic.Name)
	}
	return &publisher{endpoint{n, C.GoString(c.name)}, c}, nil
}

func (p *publisher) Publish(data []byte) error {
	switch {
	case p.node.c == nil:
		return errClosed
	case len(data) < encapsulationSize:
		return fmt.Errorf("cannot publish on %s: %d bytes are not a CDR message", p.name, len(data))
	}
	if !C.shim_publish(p.node.c, p.c, (*C.uint8_t)(&data[0]), C.size_t(len(data))) {
		return p.node.failure("publish on " + p.name)
	}
	return nil
}

func (p *publisher) Listeners() (int, error) {
	if p.node.c == nil {
		return 0, errClosed
	}
	count := C.shim_listeners(p.node.c, p.c)
	if count < 0 {
		return 0, p.node.failure("count the listeners on " + p.name)
	}
	return int(count), nil
}

type subscription struct {
	endpoint
	c *C.shim_subscription
}

func (n *node) Subscribe(topic bus.Topic) (bus.Subscription, error) {
	support, err := n.typeSupport(topic)
	if err != nil {
		return nil, err
	}
	var texts cStrings
	defer texts.free()
	c := C.shim_subscribe(n.c, support, texts.add(topic.Name), topic.Reliability == bus.Reliable, C.size_t(topic.Depth))
	if c == nil {
		return nil, n.failure("subscribe to " + topic.Name)
	}
	return &subscription{endpoint{n, C.GoString(c.name)}, c}, nil
}

func (s *subscription) Take() (data []byte, ok bool, err error) {
	if s.node.c == nil {
		return nil, false, errClosed
	}
	switch C.shim_take(s.node.c, s.c) {
	case 0:
		return nil, false, nil
	case 1:
		return unsafe.Slice((*byte)(s.c.message.buffer), s.c.message.buffer_length), true, nil
	default:
		return nil, false, s.node.failure("read " + s.name)
	}
}
