package flow

// Sets is a partition of nodes that can only get coarser (union-find).
type Sets []int32

// NewSets puts each node in a set of its own.
func NewSets(nodes int) Sets {
	s := make(Sets, nodes)
	for v := range s {
		s[v] = int32(v)
	}
	return s
}

// Find names a node's set by its least member.
func (s Sets) Find(v int32) int32 {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// Join merges the sets of two nodes.
func (s Sets) Join(a, b int32) {
	a, b = s.Find(a), s.Find(b)
	s[max(a, b)] = min(a, b)
}
