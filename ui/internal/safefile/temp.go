package safefile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"sync"
	"syscall"
	"time"
)

// A temporary file holds people's data under a name that nobody sees, so none may stay behind.

var tempName = regexp.MustCompile(`^\.allot-[A-Z2-7]{10}\.tmp$`)

var errAbandoned = errors.New("allot is ending")

// unfinished are the temporary files of the writes under way.
var unfinished = struct {
	sync.Mutex
	files  map[*os.File]bool
	ending bool
}{files: map[*os.File]bool{}}

// createTemp takes a folder that is empty or ends with a separator.
func createTemp(folder string, mode fs.FileMode) (*os.File, error) {
	unfinished.Lock()
	defer unfinished.Unlock()
	if unfinished.ending {
		return nil, errAbandoned
	}
	temp, err := os.OpenFile(folder+".allot-"+rand.Text()[:10]+".tmp", os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil {
		hold(temp)
		unfinished.files[temp] = true
	}
	return temp, err
}

func removeTemp(temp *os.File) {
	unfinished.Lock()
	defer unfinished.Unlock()
	discard(temp)
}

func discard(temp *os.File) {
	_ = temp.Close()
	_ = os.Remove(temp.Name())
	delete(unfinished.files, temp)
}

// Abandon removes the temporary files of the writes under way, which then fail and leave their
// targets as they were. Call it before the program ends without waiting for them.
func Abandon() { abandon(false) }

func abandon(forGood bool) {
	unfinished.Lock()
	defer unfinished.Unlock()
	unfinished.ending = unfinished.ending || forGood
	for temp := range unfinished.files {
		discard(temp)
	}
}

// AbandonOnSignal has Ctrl-C, SIGTERM and SIGHUP abandon all writes before they end the program,
// until stop is called.
func AbandonOnSignal() (stop func()) {
	signals, done := make(chan os.Signal, 1), make(chan struct{})
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		defer close(done)
		if s, arrived := <-signals; arrived {
			abandon(true)
			dieOf(s)
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
		<-done
	}
}

// dieOf ends the program by the signal where it can, as a shell's loop stops only then.
func dieOf(s os.Signal) {
	signal.Reset(s)
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
		time.Sleep(time.Second) // for it to arrive
	}
	number, _ := s.(syscall.Signal)
	os.Exit(128 + int(number))
}

// Sweep removes from a folder the temporary files that a killed allot left there.
func Sweep(folder string) {
	// A file is not held for a moment after it is made, and before it is moved. The first
	// release does not hold it at all, but keeps writing.
	const quiet = 5 * time.Second
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if !tempName.MatchString(entry.Name()) || !entry.Type().IsRegular() {
			continue
		}
		path := folder + string(filepath.Separator) + entry.Name()
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > quiet && !isHeld(path) {
			_ = os.Remove(path)
		}
	}
}
