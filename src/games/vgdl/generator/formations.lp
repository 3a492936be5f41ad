% Terrain comes in lines: no piece alone, no square of four, and long runs are better.
joined(C) :- terrain(T), sprite(C,T), next(C,N), sprite(N,T).
:- terrain(T), sprite(C,T), not joined(C).
:- terrain(T), sprite((X,Y),T), sprite((X+1,Y),T), sprite((X,Y+1),T), sprite((X+1,Y+1),T).
#maximize { 2,line,X,Y,DX : terrain(T), sprite((X,Y),T), DX = 0..1, DY = 1-DX,
            sprite((X-DX,Y-DY),T), sprite((X+DX,Y+DY),T) }.
#defined terrain/1.
