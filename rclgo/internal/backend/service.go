package backend

import (
	"context"
	"fmt"
	"slices"
	"unsafe"

	"github.com/tiiuae/rclgo/pkg/rclgo"
	"github.com/tiiuae/rclgo/pkg/rclgo/types"

	"fuzzysleec/internal/ros/bus"
	"fuzzysleec/internal/ros/typesupport"
)

// rclgo expects Go types that were generated for each service. These stand in for them, and carry CDR bytes.

type serviceSupport struct{ loaded *typesupport.Service }

func (s serviceSupport) Request() types.MessageTypeSupport  { return structSupport{s.loaded.Request} }
func (s serviceSupport) Response() types.MessageTypeSupport { return structSupport{s.loaded.Response} }
func (s serviceSupport) TypeSupport() unsafe.Pointer        { return s.loaded.Support }

type structSupport struct{ loaded typesupport.Struct }

func (s structSupport) New() types.Message             { return &message{support: s} }
func (s structSupport) PrepareMemory() unsafe.Pointer  { return s.loaded.New() }
func (s structSupport) ReleaseMemory(c unsafe.Pointer) { s.loaded.Free(c) }
func (s structSupport) TypeSupport() unsafe.Pointer    { return s.loaded.Support }

func (s structSupport) AsCStruct(to unsafe.Pointer, from types.Message) {
	_ = s.loaded.Decode(from.(*message).data, to) // newMessage has tried it.
}

func (s structSupport) AsGoStruct(to types.Message, from unsafe.Pointer) {
	to.(*message).data, _ = s.loaded.Encode(from) // With no bytes, it goes unanswered.
}

type message struct {
	support structSupport
	data    []byte
}

// newMessage copies bytes that fit a type. They are tried here, because rclgo's conversion has no way to fail.
func newMessage(of typesupport.Struct, data []byte) (*message, error) {
	c := of.New()
	defer of.Free(c)
	return &message{structSupport{of}, slices.Clone(data)}, of.Decode(data, c)
}

func (m *message) CloneMsg() types.Message                  { return &message{m.support, slices.Clone(m.data)} }
func (m *message) SetDefaults()                             { m.data = nil }
func (m *message) GetTypeSupport() types.MessageTypeSupport { return m.support }

// serviceType loads a service's type, and gives its name after the namespace and remaps.
func (n *node) serviceType(name, typeName string) (loaded *typesupport.Service, resolved string, err error) {
	if n.context == nil {
		return nil, "", bus.ErrClosed
	}
	resolved, ok := resolve(n.ros, name, true)
	if !ok {
		return nil, "", fmt.Errorf("%q is not a service name: write it like ~/get_parameters", name)
	}
	loaded, err = typesupport.OfService(name, typeName)
	return loaded, resolved, err
}

func (n *node) Serve(name, serviceType string, handle func([]byte) ([]byte, error)) error {
	loaded, _, err := n.serviceType(name, serviceType)
	if err != nil {
		return err
	}
	// A failure is its client's alone, which sees no answer.
	answer := func(_ *rclgo.ServiceInfo, request types.Message, to rclgo.ServiceResponseSender) {
		defer n.Wake()
		data, err := handle(request.(*message).data)
		if err != nil {
			return
		}
		response, err := newMessage(loaded.Response, data)
		if err == nil && to.SendResponse(response) != nil {
			forgetError()
		}
	}
	service, err := n.ros.NewService(name, serviceSupport{loaded}, nil, answer)
	if err != nil {
		return failure("serve "+name, err)
	}
	n.services = append(n.services, service)
	return nil
}

// mostCalls is how many requests of one client await their response. One more gives up the oldest.
const mostCalls = 16

// client gives each call a goroutine, because rclgo's Send blocks until the response has come.
type client struct {
	node    *node
	name    string
	request typesupport.Struct
	ros     *rclgo.Client

	sent      int64
	giveUp    [mostCalls]context.CancelFunc
	responses chan response
}

type response struct {
	id   int64
	data []byte
	err  error
}

func (n *node) Connect(name, serviceType string) (bus.Client, error) {
	loaded, resolved, err := n.serviceType(name, serviceType)
	if err != nil {
		return nil, err
	}
	ros, err := n.ros.NewClient(name, serviceSupport{loaded}, nil)
	if err != nil {
		return nil, failure("connect to "+name, err)
	}
	n.clients = append(n.clients, ros)
	responses := make(chan response, mostCalls)
	return &client{node: n, name: resolved, request: loaded.Request, ros: ros, responses: responses}, nil
}

func (c *client) Name() string { return c.name }

func (c *client) Available() bool {
	return c.node.context != nil && serverIsAvailable(c.node.ros, c.ros)
}

func (c *client) Send(data []byte) (int64, error) {
	if c.node.context == nil {
		return 0, bus.ErrClosed
	}
	request, err := newMessage(c.request, data)
	if err != nil {
		return 0, err
	}
	c.sent++
	id, giveUp := c.sent, &c.giveUp[c.sent%mostCalls]
	if *giveUp != nil {
		(*giveUp)()
	}
	var ctx context.Context
	ctx, *giveUp = context.WithCancel(c.node.lifetime)
	c.node.calls.Go(func() { c.call(ctx, id, request) })
	return id, nil
}

func (c *client) call(ctx context.Context, id int64, request *message) {
	answer, _, err := c.ros.Send(ctx, request)
	if ctx.Err() != nil {
		return
	}
	r := response{id: id, err: failure("call "+c.name, err)}
	if err == nil {
		r.data = answer.(*message).data
	}
	select {
	case c.responses <- r:
		c.node.Wake()
	case <-ctx.Done():
	}
}

func (c *client) Take() (id int64, data []byte, err error) {
	select {
	case r := <-c.responses:
		return r.id, r.data, r.err
	default:
		return 0, nil, nil
	}
}
