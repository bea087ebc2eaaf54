package mqtt_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/internal/mqtt"
	"fuzzysleec/test/mosquitto"
)

// owner plays the loop that owns a client.
type owner struct {
	*mqtt.Client
	t     *testing.T
	woken chan struct{}
	stop  func()
}

func start(t *testing.T, o mqtt.Options) *owner {
	t.Helper()
	c := &owner{t: t, woken: make(chan struct{}, 1)}
	o.Name, o.OnChange = "test", func(error) {}
	o.Wake = func() {
		select {
		case c.woken <- struct{}{}:
		default:
		}
	}
	var err error
	c.Client, err = mqtt.New(o)
	require.NoError(t, err)
	c.stop = c.Start()
	t.Cleanup(c.stop)
	return c
}

// until polls only when it is woken, so a lost wake fails the test.
func (c *owner) until(condition func() bool) {
	c.t.Helper()
	giveUp := time.After(mosquitto.Timeout)
	for !condition() {
		select {
		case <-c.woken:
			c.Poll()
		case <-giveUp:
			require.FailNow(c.t, "timed out", "the client's fault is %v", c.Fault())
		}
	}
}

func (c *owner) connected() bool { return c.Fault() == nil }

func (c *owner) command(payload string) (fate error) {
	c.t.Helper()
	done := false
	c.Command(mqtt.Message{Topic: "set", Payload: []byte(payload)}, func(err error) { done, fate = true, err })
	c.until(func() bool { return done })
	return fate
}

func (c *owner) firstFault() error {
	atStart := c.Fault()
	c.until(func() bool { return !errors.Is(c.Fault(), atStart) })
	return c.Fault()
}

func file(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

func TestACommandIsNeitherRetainedNorKeptForLater(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	broker := mosquitto.New(t)
	c := start(t, mqtt.Options{URL: "mqtt://" + broker.Address})
	require.ErrorContains(t, c.firstFault(), "refused")
	require.Error(t, c.command("while down"))
	broker.Start()
	c.until(c.connected)
	require.ErrorContains(t, c.command("to nobody"), "nothing subscribes")
	cover := broker.Join("set")
	require.NoError(t, c.command("heard"))
	assert.Equal(t, []string{"heard"}, cover.Sync().Got("set"))
	assert.Empty(t, broker.Join("set").Sync().Got("set"))
}

func TestAFrozenBrokerDoesNotPassACommandOnAsItThaws(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	broker := mosquitto.New(t).Start()
	cover := broker.Join("set")
	c := start(t, mqtt.Options{URL: "mqtt://" + broker.Address})
	c.until(c.connected)
	thaw := broker.Freeze()
	require.ErrorContains(t, c.command("stale"), "too slow")
	thaw()
	c.until(c.connected)
	require.NoError(t, c.command("fresh"))
	assert.Equal(t, []string{"fresh"}, cover.Sync().Got("set"))
}

// Each command is numbered, and the broker is killed with many under way. Each of its lives has a cover of its own.
func TestNoCommandComesLateOrTwiceThoughTheBrokerIsKilledUnderLoad(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	broker := mosquitto.New(t, "set_tcp_nodelay true")
	c := start(t, mqtt.Options{URL: "mqtt://" + broker.Address})
	fates, sent := map[int]error{}, 0
	burst := func() {
		for range 200 {
			number := sent
			sent++
			m := mqtt.Message{Topic: "set", Payload: []byte(strconv.Itoa(number))}
			c.Command(m, func(err error) { fates[number] = err })
		}
	}
	var arrived []int
	for life := range 8 {
		cover := broker.Start().Join("set")
		c.until(c.connected)
		first := sent
		burst()
		c.until(func() bool { return len(fates) > first+10*life })
		broker.Kill()
		burst()
		cover.AwaitEnd()
		c.until(func() bool { return !c.connected() })
		for _, payload := range cover.Got("set") {
			number, _ := strconv.Atoi(payload)
			require.GreaterOrEqual(t, number, first, "a command came from before the restart")
			arrived = append(arrived, number)
		}
		c.until(func() bool { return len(fates) == sent })
	}
	require.IsIncreasing(t, arrived)
	require.Greater(t, len(arrived), 8)
	for number, fate := range fates {
		if !errors.Is(fate, mqtt.ErrUnconfirmed) {
			assert.Equal(t, fate == nil, slices.Contains(arrived, number), "command %d was told %v", number, fate)
		}
	}
	t.Logf("%d commands were given, and %d arrived", sent, len(arrived))
}

func TestTheWillIsPublishedUnlessTheClientLeaves(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	broker := mosquitto.New(t).Start()
	phone := broker.Join("alerts")
	for _, name := range []string{"leaves", "dies"} {
		will := func() mqtt.Message { return mqtt.Message{Topic: "alerts", Payload: []byte(name)} }
		c := start(t, mqtt.Options{URL: "mqtt://" + broker.Address, Will: will})
		c.until(c.connected)
		if name == "leaves" {
			c.Send(mqtt.Message{Topic: "alerts", Payload: []byte("last words")}, func(error) {})
			c.Leave()
		}
		c.stop()
	}
	require.Eventually(t, func() bool { return len(phone.Got("alerts")) > 1 }, mosquitto.Timeout, time.Millisecond)
	assert.Equal(t, []string{"last words", "dies"}, phone.Sync().Got("alerts"))
}

// certificate returns the files of a new certificate for the loopback address, which vouches for itself.
func certificate(t *testing.T) (certFile, keyFile string) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	require.NoError(t, err)
	form := &x509.Certificate{IPAddresses: []net.IP{{127, 0, 0, 1}}, NotAfter: time.Now().Add(time.Hour)}
	form.Subject.CommonName = rand.Text()
	cert, err := x509.CreateCertificate(rand.Reader, form, form, key.Public(), key)
	require.NoError(t, err)
	secret, err := x509.MarshalPKCS8PrivateKey(key)
	require.NoError(t, err)
	return file(t, string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert}))),
		file(t, string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: secret})))
}

func TestTLSAndAPassword(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	cert, key := certificate(t)
	stranger, _ := certificate(t)
	users := file(t, "")
	require.NoError(t, exec.Command("mosquitto_passwd", "-b", users, "room1", "s3:cr et").Run())
	broker := mosquitto.New(t, "certfile "+cert, "keyfile "+key, "password_file "+users, "allow_anonymous false",
		"acl_file "+file(t, "user room1\ntopic read set\n")).Start()
	url, right := "mqtts://"+broker.Address, file(t, "room1:s3:cr et\n")

	for _, written := range []string{"room1:s3:cr et", "\ufeffroom1: s3:cr et \r\n\r\n", "room1\ns3:cr et\n"} {
		c := start(t, mqtt.Options{URL: url, CAFile: cert, CredentialsFile: file(t, written)})
		require.NoError(t, c.firstFault(), "%q", written)
		require.ErrorContains(t, c.command("OPEN"), "does not allow the message")
	}
	for want, o := range map[string]mqtt.Options{
		"check mqtt.credentials_file": {URL: url, CAFile: cert, CredentialsFile: file(t, "room1:wrong")},
		"does not allow":              {URL: url, CAFile: cert},
		"check mqtt.ca_file":          {URL: url, CAFile: stranger, CredentialsFile: right},
		"mqtt:// or mqtts://":         {URL: "mqtt://" + broker.Address},
	} {
		assert.ErrorContains(t, start(t, o).firstFault(), want)
	}
}

func TestABadFileIsNamedAndNeverQuoted(t *testing.T) {
	for written, want := range map[string]string{
		"":                                  "user:password",
		"hunter2":                           "user:password",
		":hunter2":                          "user:password",
		"a:hunter2\nb:hunter2":              "user:password",
		"username: a\npassword: hunter2":    "user:password",
		"username=a\npassword=hunter2":      "user:password",
		"room1:$7$101$hunter2$hunter2AAA==": "holds a hash",
	} {
		_, err := mqtt.New(mqtt.Options{URL: "mqtts://localhost", CredentialsFile: file(t, written)})
		require.ErrorContains(t, err, "parameter mqtt.credentials_file")
		require.ErrorContains(t, err, want)
		assert.NotContains(t, err.Error(), "hunter2")
	}
	_, err := mqtt.New(mqtt.Options{URL: "mqtts://localhost", CAFile: file(t, "no certificate")})
	assert.ErrorContains(t, err, "parameter mqtt.ca_file")
}
