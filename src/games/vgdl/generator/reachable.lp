% Every passable cell can be reached, and with no step across a pitfall.
unsafe(C) :- sprite(C,T), pitfall(T).
reached(C) :- sprite(C,T), avatar(T).
reached(N) :- reached(C), not unsafe(C), next(C,N), passable(N).
:- passable(C), not unsafe(C), not reached(C).
#defined pitfall/1.
