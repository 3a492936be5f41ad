half((X,Y),across,1) :- inner((X,Y)), X <= width/2.
half((X,Y),down,1) :- inner((X,Y)), Y <= height/2.
half(C,A,-1) :- inner(C), A = (across; down), not half(C,A,1).
excess(T,A,N) :- spread(T,M), N = 1..M, A = (across; down), S = (1; -1),
                 #sum { S*H,C : sprite(C,T), half(C,A,H) } >= N.
#minimize { 1,excess,T,A,N : excess(T,A,N) }.
#defined spread/2.
