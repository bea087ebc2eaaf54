// Package mosquitto gives a test a real MQTT broker of its own, on a private network.
package mosquitto

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/eclipse/paho.golang/packets"
	"github.com/eclipse/paho.golang/paho"
	"github.com/stretchr/testify/require"
)

// Timeout is how long a test waits for a condition.
const Timeout = time.Minute

// Isolated reports whether this process is on a private network. If not, it runs the test again in one that is, and
// the caller has nothing left to do.
func Isolated(t *testing.T) bool {
	t.Helper()
	program(t)
	if os.Getenv("FUZZY_SLEEC_ISOLATED") != "" {
		return true
	}
	_, here, _, _ := runtime.Caller(0)
	isolate := filepath.Join(filepath.Dir(here), "../../tools/isolate")
	only := "-test.run=^" + regexp.QuoteMeta(t.Name()) + "$"
	output, err := exec.CommandContext(t.Context(), isolate, os.Args[0], only, "-test.v").CombinedOutput()
	require.NoError(t, err, "%s", output)
	t.Logf("%s", output)
	return false
}

func program(t *testing.T) string {
	for _, name := range []string{"mosquitto", "/usr/sbin/mosquitto"} {
		path, err := exec.LookPath(name)
		if err == nil {
			return path
		}
	}
	t.Skip("mosquitto is not installed")
	return ""
}

// Broker is a mosquitto that keeps nothing over a restart.
type Broker struct {
	// Address is its host and port.
	Address string

	t       *testing.T
	config  string
	process *exec.Cmd
}

// New sets a broker up, with these further lines of configuration, and does not start it.
func New(t *testing.T, lines ...string) *Broker {
	t.Helper()
	free, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, free.Close())
	b := &Broker{Address: free.Addr().String(), t: t, config: filepath.Join(t.TempDir(), "mosquitto.conf")}
	// It would otherwise give up root for a user who cannot read the test's files.
	usual := fmt.Sprintf("user root\nlistener %d 127.0.0.1\nallow_anonymous true\n", free.Addr().(*net.TCPAddr).Port)
	require.NoError(t, os.WriteFile(b.config, []byte(usual+strings.Join(lines, "\n")+"\n"), 0o600))
	t.Cleanup(b.Kill)
	return b
}

// Start returns once the broker takes connections.
func (b *Broker) Start() *Broker {
	b.t.Helper()
	b.process = exec.Command(program(b.t), "-c", b.config)
	require.NoError(b.t, b.process.Start())
	require.Eventually(b.t, func() bool {
		conn, err := net.Dial("tcp", b.Address)
		return err == nil && conn.Close() == nil
	}, Timeout, 5*time.Millisecond, "mosquitto did not start")
	return b
}

// Kill ends the broker with no warning.
func (b *Broker) Kill() {
	if b.process != nil {
		_ = b.process.Process.Kill()
		_ = b.process.Wait()
		b.process = nil
	}
}

// Freeze stops the broker, and leaves its sockets open, until thaw is called.
func (b *Broker) Freeze() (thaw func()) {
	require.NoError(b.t, b.process.Process.Signal(syscall.SIGSTOP))
	_, err := syscall.Wait4(b.process.Process.Pid, nil, syscall.WUNTRACED, nil)
	require.NoError(b.t, err)
	return func() { require.NoError(b.t, b.process.Process.Signal(syscall.SIGCONT)) }
}

// Peer is another client of the broker, for as long as that runs.
type Peer struct {
	t      *testing.T
	client *paho.Client

	mu  sync.Mutex
	got []*paho.Publish
}

// Join connects a peer that subscribes to some topics.
func (b *Broker) Join(topics ...string) *Peer {
	b.t.Helper()
	conn, err := net.Dial("tcp", b.Address)
	require.NoError(b.t, err)
	p := &Peer{t: b.t}
	keep := func(r paho.PublishReceived) (bool, error) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.got = append(p.got, r.Packet)
		return true, nil
	}
	p.client = paho.NewClient(paho.ClientConfig{
		Conn: packets.NewThreadSafeConn(conn), OnPublishReceived: []func(paho.PublishReceived) (bool, error){keep},
	})
	_, err = p.client.Connect(context.Background(), &paho.Connect{CleanStart: true})
	require.NoError(b.t, err)
	b.t.Cleanup(func() { _ = conn.Close() })
	for _, topic := range slices.Concat(topics, []string{p.ownTopic()}) {
		// At QoS 0 the broker has no messages in flight to wait for, so it passes each on before it confirms it.
		wanted := paho.Subscribe{Subscriptions: []paho.SubscribeOptions{{Topic: topic}}}
		_, err = p.client.Subscribe(context.Background(), &wanted)
		require.NoError(b.t, err)
	}
	return p
}

func (p *Peer) ownTopic() string { return "peer/" + p.client.ClientID() }

// Retain publishes a retained message, as a cover does its state.
func (p *Peer) Retain(topic, payload string) {
	p.t.Helper()
	message := paho.Publish{Topic: topic, Payload: []byte(payload), QoS: 1, Retain: true}
	_, err := p.client.Publish(context.Background(), &message)
	require.NoError(p.t, err)
}

// Sync returns once the peer has all that the broker had for it.
func (p *Peer) Sync() *Peer {
	p.t.Helper()
	before := len(p.Got(p.ownTopic()))
	p.Retain(p.ownTopic(), "mark")
	require.Eventually(p.t, func() bool { return len(p.Got(p.ownTopic())) > before }, Timeout, time.Millisecond)
	return p
}

// AwaitEnd returns once the peer has all that a killed broker had sent it.
func (p *Peer) AwaitEnd() { <-p.client.Done() }

// Got returns the payloads that have come on a topic, in order.
func (p *Peer) Got(topic string) (payloads []string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, message := range p.got {
		if message.Topic == topic {
			payloads = append(payloads, string(message.Payload))
		}
	}
	return payloads
}
