package mqtt

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"time"

	"github.com/eclipse/paho.golang/packets"
	"github.com/eclipse/paho.golang/paho"
)

const (
	// commandTime is how long a command may wait to be sent, and then to be confirmed.
	commandTime = 2 * time.Second
	// answerTime is how long the broker may take over anything else.
	answerTime = 10 * time.Second
	// keepAlive is in seconds. The broker publishes the will after one and a half times this of silence.
	keepAlive = 5
	// commandExpiry is how many seconds the broker may keep a command for a subscriber that is away.
	commandExpiry = 1
	// largestPacket is what the broker is asked not to exceed. It drops any message that would.
	largestPacket = 64 << 10
)

// connection is one session with the broker. Its context ends with it, and gives the cause.
type connection struct {
	ctx    context.Context
	cut    context.CancelCauseFunc
	socket *net.TCPConn
	// stream is the socket, or TLS over it.
	stream net.Conn
	client *paho.Client
}

func (c *Client) connect(ctx context.Context) (*connection, error) {
	dialer := net.Dialer{Timeout: answerTime}
	stream, err := dialer.DialContext(ctx, "tcp", c.address.hostPort)
	if err != nil {
		return nil, err
	}
	conn := &connection{socket: stream.(*net.TCPConn)}
	conn.ctx, conn.cut = context.WithCancelCause(ctx)
	// A socket that lingered would go on sending a command, and deliver it whenever the network came back.
	_ = conn.socket.SetLinger(0)
	context.AfterFunc(conn.ctx, func() { _ = conn.socket.Close() })
	if c.address.tls != nil {
		stream = tls.Client(stream, c.address.tls)
	}
	conn.stream = packets.NewThreadSafeConn(stream)
	conn.client = paho.NewClient(paho.ClientConfig{
		Conn:               conn.stream,
		PacketTimeout:      answerTime,
		OnPublishReceived:  []func(paho.PublishReceived) (bool, error){c.receiver(conn)},
		OnClientError:      func(err error) { conn.cut(fmt.Errorf("the connection was lost: %w", bare(err))) },
		OnServerDisconnect: func(d *paho.Disconnect) { conn.cut(refusal("the connection", d.ReasonCode)) },
	})
	limit := conn.limit(answerTime)
	answer, err := conn.client.Connect(conn.ctx, c.greeting())
	limit.Stop()
	if err != nil {
		conn.cut(explain(answer, err))
		return nil, context.Cause(conn.ctx)
	}
	return conn, nil
}

func (c *Client) greeting() *paho.Connect {
	greeting := &paho.Connect{
		ClientID: c.id, CleanStart: true, KeepAlive: keepAlive,
		Username: c.address.user, UsernameFlag: c.address.user != "",
		Password: []byte(c.address.password), PasswordFlag: c.address.password != "",
		Properties: &paho.ConnectProperties{
			ReceiveMaximum: new(uint16(queueDepth)), MaximumPacketSize: new(uint32(largestPacket)),
		},
	}
	if c.options.Will != nil {
		will := c.options.Will()
		greeting.WillMessage = &paho.WillMessage{Topic: will.Topic, Payload: will.Payload, QoS: 1}
	}
	return greeting
}

func (c *Client) receiver(conn *connection) func(paho.PublishReceived) (bool, error) {
	return func(received paho.PublishReceived) (bool, error) {
		handle := c.options.Watch[received.Packet.Topic]
		if handle != nil {
			c.post(conn.ctx, func() { handle(received.Packet.Payload, nil) })
		}
		return true, nil
	}
}

// serve subscribes, and returns once the connection has ended and nothing more can come from it.
func (c *Client) serve(conn *connection) error {
	for topic, handle := range c.options.Watch {
		request := paho.Subscribe{Subscriptions: []paho.SubscribeOptions{{Topic: topic}}}
		answer, err := conn.client.Subscribe(conn.ctx, &request)
		switch {
		case err == nil:
		case answer != nil:
			c.post(conn.ctx, func() { handle(nil, refusal("the subscription", answer.Reasons[0])) })
		default:
			conn.cut(fmt.Errorf("cannot subscribe to %s: %w", topic, bare(err)))
		}
	}
	<-conn.ctx.Done()
	<-conn.client.Done()
	return context.Cause(conn.ctx)
}

// limit cuts the connection unless its timer is stopped in time. That also ends a write which is blocked.
func (conn *connection) limit(span time.Duration) *time.Timer {
	return time.AfterFunc(span, func() { conn.cut(errSlow) })
}

// command first sees that the broker is answering. One that has stalled would find the command in its socket as it
// woke, however much later, and pass it on. The question is to leave a topic that was never joined, and does nothing.
func (conn *connection) command(m Message, deadline time.Time) error {
	ctx, cancel := context.WithDeadline(conn.ctx, deadline)
	defer cancel()
	if ctx.Err() != nil {
		return errSlow
	}
	answer, _ := conn.client.Unsubscribe(ctx, &paho.Unsubscribe{Topics: []string{m.Topic + "/+"}})
	if answer == nil || time.Now().After(deadline) {
		return errSlow
	}
	return conn.publish(m, &paho.PublishProperties{MessageExpiry: new(uint32(commandExpiry))}, commandTime)
}

func (conn *connection) publish(m Message, properties *paho.PublishProperties, timeout time.Duration) error {
	if conn.ctx.Err() != nil {
		return context.Cause(conn.ctx)
	}
	defer conn.limit(timeout).Stop()
	packet := paho.Publish{Topic: m.Topic, Payload: m.Payload, QoS: 1, Properties: properties}
	answer, err := conn.client.Publish(conn.ctx, &packet)
	switch {
	case errors.Is(err, paho.ErrInvalidArguments):
		return err
	case answer == nil:
		return ErrUnconfirmed
	case answer.ReasonCode == packets.PubackNoMatchingSubscribers:
		return errNoSubscriber
	case err != nil:
		return refusal("the message", answer.ReasonCode)
	}
	return nil
}

func (conn *connection) leave() {
	_ = conn.socket.SetLinger(-1)
	_ = conn.socket.SetWriteDeadline(time.Now().Add(leaveTime))
	_, _ = (&paho.Disconnect{}).Packet().WriteTo(conn.stream) // If it fails, the will is published.
	conn.cut(errLeft)
}

// refusal words one of MQTT 5's reason codes.
func refusal(what string, code byte) error {
	switch code {
	case packets.ConnackBadUsernameOrPassword, packets.ConnackNotAuthorized:
		return fmt.Errorf("the broker does not allow %s; check mqtt.credentials_file and that user's rights", what)
	case packets.DisconnectServerShuttingDown:
		return errors.New("the broker is shutting down")
	}
	return fmt.Errorf("the broker refused %s, with the reason code 0x%02X", what, code)
}

// explain says why a greeting failed, and what may mend that.
func explain(answer *paho.Connack, err error) error {
	var untrusted *tls.CertificateVerificationError
	switch {
	case answer != nil:
		return refusal("the connection", answer.ReasonCode)
	case errors.As(err, &untrusted):
		return fmt.Errorf("%w; check mqtt.ca_file, and the host's name in mqtt.url", err)
	case errors.Is(err, context.DeadlineExceeded):
		return errSlow
	}
	return fmt.Errorf("%w; check that the port speaks MQTT 5, and whether it takes mqtt:// or mqtts://", bare(err))
}

// bare leaves out the socket's addresses, which differ each time and would make an old fault look new.
func bare(err error) error {
	var failure *net.OpError
	switch {
	case errors.As(err, &failure):
		return failure.Err
	case errors.Is(err, io.EOF):
		return errors.New("the broker hung up")
	}
	return err
}
