% The left half mirrors the right.
:- mirrored(T), sprite((X,Y),T), not sprite((width+1-X,Y),T).
#defined mirrored/1.
