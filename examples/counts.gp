\\ Counts and classes from PARI/GP, with zcubes on the PATH: gp -q counts.gp

zcount(what, n) = extern(Str("zcubes count ", what, " ", n));
ztable(what, n) = [eval(strsplit(line, " ")[2]) | line <- externstr(Str("zcubes table ", what, " ", n))];

\\ The rational orthogonal matrix of each class with side d.
zfield(line, key) = eval(strsplit(strsplit(line, Str(" ", key, "="))[2], " ")[1]);
zclasses(d) = [Mat(Col(zfield(line, "matrix"))) / d | line <- externstr(Str("zcubes classes ", d))];

print(zcount("cubes", 10^5));
print(ztable("octahedra", 5));
print(zclasses(3));
quit
