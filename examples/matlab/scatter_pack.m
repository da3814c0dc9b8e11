% N random points in the box. The bounds may be scalars or rows.
function X = scatter_pack(N, dim, ub, lb)
X = rand(N, dim) .* (ub - lb) + lb;
end
