% A cell holds at most one sprite. X counts from the left and Y from the top.
{ sprite(C,T) : type(T) } 1 :- inner(C).
next((X,Y),(X+DX,Y+DY)) :- inner((X,Y)), inner((X+DX,Y+DY)), (DX,DY) = ((1,0); (-1,0); (0,1); (0,-1)).
blocked(C) :- sprite(C,T), impassable(T).
passable(C) :- inner(C), not blocked(C).
#defined impassable/1.
#show sprite/2.
