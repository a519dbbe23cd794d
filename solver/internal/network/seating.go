package network

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// Seating is the network closed by a sink, in which any place may also stay
// unassigned and any minimum unmet. So it always has a flow, and answers questions
// about blockages. Its methods that take an edge are objectives.
type Seating struct {
	*Network
	closed   flow.Network
	sink     int32
	roles    []Role         // of the edges to the sink
	newPlace map[int32]rank // by outlet, where places are offered
}

func (n *Network) seating() *Seating {
	s := &Seating{Network: n, newPlace: map[int32]rank{}}
	s.closed.Supply = make([]int32, n.Nodes, n.Nodes+1)
	s.closed.Edges = slices.Grow(slices.Clip(n.Edges), len(n.Demands)+3*len(n.Outlets))
	for d, demand := range n.Demands {
		s.closed.Supply[d] = demand.Count
	}
	s.sink = s.closed.AddSink()
	for d, demand := range n.Demands {
		s.addExit(Exit{Role: Role{Kind: LeftOut, Index: int32(d)}, From: int32(d), Places: demand.Count})
	}
	for exit := range n.Exits() {
		s.addExit(exit)
	}
	if n.Problem.MoveRule() == model.UpwardMoves {
		s.addSparedPlaces()
	}
	return s
}

func (s *Seating) addExit(exit Exit) {
	if exit.Places > 0 {
		s.closed.AddEdge(exit.From, s.sink, exit.Places)
		s.roles = append(s.roles, exit.Role)
	}
}

// addSparedPlaces lets a place stay unassigned as if it were the worst of pairs.
// It then passes all the gates of its task's guarantees, and so breaks none.
func (s *Seating) addSparedPlaces() {
	origins := s.Origins(model.NoLimit)
	for d, demand := range s.Demands {
		t := int(demand.Task)
		unguaranteed := s.Problem.Tasks[t].Count - len(s.Problem.Guarantees(t))
		s.addExit(Exit{Role: Role{Kind: Spared, Index: int32(d)}, From: origins[d], Places: int32(unguaranteed)})
	}
}

// OfferPlaces lets an outlet grow without end, at a price for each new place.
func (s *Seating) OfferPlaces(outlet int, price model.Number) {
	s.addExit(Exit{Role: Role{NewPlace, int32(outlet), price}, From: s.Outlets[outlet].Node, Places: model.MaxPlaces})
	s.newPlace[int32(outlet)] = firstNewRank + rank(price)
}

// Role gives the meaning of any edge, those to the sink included.
func (s *Seating) Role(edge int) Role {
	if edge < len(s.Edges) {
		return s.Network.Role(edge)
	}
	return s.roles[edge-len(s.Edges)]
}

// shortfall is the objective that assigns most places, pinned ones first, and
// fills most places under minimums. The three never compete: the sets of places
// that can be assigned form a matroid, and so do the sets that can be filled.
func (s *Seating) shortfall(edge int) int64 {
	switch role := s.Role(edge); role.Kind {
	case LeftOut, Spared:
		if s.Demands[role.Index].Pinned {
			return 3
		}
		return 2
	case RegularPlace, ExtraPlace, NewPlace:
		return 1
	default:
		return 0
	}
}

// Dissatisfaction is G2.
func (s *Seating) Dissatisfaction(edge int) int64 {
	if role := s.Role(edge); role.Kind == PairEdge {
		return int64(s.Burden(int(role.Index)))
	}
	return 0
}

// Price is G3.
func (s *Seating) Price(edge int) int64 { return int64(s.Role(edge).Price) }

// Moves counts the places that are not a published pair. That is the moves plus a constant.
func (s *Seating) Moves(edge int) int64 {
	role := s.Role(edge)
	unpublished := role.Kind == PairEdge && !s.Published(int(role.Index))
	return oneIf(s.published != nil && (unpublished || role.Kind == LeftOut || role.Kind == Spared))
}

// BrokenGuarantees counts the unassigned places that leave somebody worse off than published.
func (s *Seating) BrokenGuarantees(edge int) int64 {
	return oneIf(s.Problem.MoveRule() == model.UpwardMoves && s.Role(edge).Kind == LeftOut)
}

// NewPlaces counts the offered places that are taken.
func (s *Seating) NewPlaces(edge int) int64 { return oneIf(s.Role(edge).Kind == NewPlace) }

// NewPrice sums their prices.
func (s *Seating) NewPrice(edge int) int64 { return s.NewPlaces(edge) * s.Price(edge) }

func oneIf(condition bool) int64 {
	if condition {
		return 1
	}
	return 0
}

// Preferred lists, in order, the objectives of the tasks under the move rule.
func (s *Seating) Preferred() []flow.Objective {
	if s.Problem.MoveRule() == model.FewestMoves {
		return []flow.Objective{s.Moves, s.Dissatisfaction}
	}
	return []flow.Objective{s.BrokenGuarantees, s.Dissatisfaction}
}

// Happiest lists the objectives of the frontier's first point.
func (s *Seating) Happiest() []flow.Objective { return append(s.Preferred(), s.Price, s.Moves) }

// Cheapest lists the objectives of the frontier's last point.
func (s *Seating) Cheapest() []flow.Objective {
	return slices.Concat([]flow.Objective{s.Price}, s.Preferred(), []flow.Objective{s.Moves})
}

// Best minimises the shortfall, and then in turn the objectives that are wanted. They may be nil.
func (n *Network) Best(ctx context.Context, wanted func(*Seating) []flow.Objective) (*Found, error) {
	a, err := n.realised(ctx, func(n *Network) (routing, error) {
		s := n.seating()
		objectives := []flow.Objective{s.shortfall}
		if wanted != nil {
			objectives = append(objectives, wanted(s)...)
		}
		flows, err := s.closed.Cheapest(ctx, objectives...)
		return routing{flows, s.newPlace}, err
	})
	if err != nil {
		return nil, err
	}
	return n.found(a), nil
}
