package node

import (
	"os"
	"os/signal"
	"syscall"

	"go.uber.org/zap"

	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/setup"
)

// catchHangups makes each SIGHUP ask the main loop for a reload, until stop is called.
func (n *Node) catchHangups() (stop func()) {
	hangups, done := make(chan os.Signal, 1), make(chan struct{})
	signal.Notify(hangups, syscall.SIGHUP)
	go func() {
		defer close(done)
		for range hangups {
			n.reloadWanted.Store(true)
			n.bus.Wake()
		}
	}()
	return func() {
		signal.Stop(hangups)
		close(hangups)
		<-done
	}
}

// reload reads the rules, profile and language again. If any is bad, the old ones all stay in force.
func (n *Node) reload() {
	now := n.advance()
	norm, err := setup.Norm(n.settings)
	var alerts []curtain.Alert
	if err == nil {
		alerts, err = n.room.SetNorm(norm, now)
	}
	n.reloadFault = err
	n.checkRecord(n.record.Reload(now, n.norm(), err), now)
	if err != nil {
		alerts = n.room.Gate.Page(curtain.AlertReloadFailed, "", "The new rules or profile were not taken, so the old ones stay in force: "+err.Error(), now)
		n.log.Error("cannot reload; the old rules and profile stay in force\n" + err.Error())
	} else {
		n.describeNorm("reloaded")
	}
	n.alert(alerts, now)
}

// describeNorm logs what is in force, and what in it can never take effect.
func (n *Node) describeNorm(message string) {
	for _, warning := range n.room.Warnings() {
		n.log.Warn(warning)
	}
	n.log.Info(message, zap.String("node", n.bus.Name()), zap.String("profile", n.norm().Profile().Name), zap.String("rules_hash", n.norm().RulesHash()))
}
