package widget

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
)

// TypedPath reads a file name as a shell would have.
func TypedPath(typed string) (string, error) {
	path := strings.Trim(strings.TrimSpace(typed), `"'`)
	if path == "" {
		return "", errors.New("type a file name")
	}
	if rest, found := strings.CutPrefix(filepath.ToSlash(path), "~/"); found {
		home, err := os.UserHomeDir()
		return filepath.Join(home, rest), err
	}
	return path, nil
}

// TypedScenario is like [TypedPath], and adds the ending of a scenario if it is missing.
func TypedScenario(typed string) (string, error) {
	path, err := TypedPath(typed)
	if !strings.EqualFold(filepath.Ext(path), ".toml") {
		path += ".toml"
	}
	return path, err
}
