% A grey wolf optimizer, in the style and with the signature that are usual in the field.
function [Best_score, Best_pos, Curve] = WOLF(N, T, lb, ub, dim, fobj)

Positions = scatter_pack(N, dim, ub, lb);
Leader_pos = zeros(3, dim);
Leader_score = inf(3, 1);
Curve = zeros(1, T);

for t = 1:T
    for i = 1:N
        Positions(i, :) = min(max(Positions(i, :), lb), ub);
        fitness = fobj(Positions(i, :));

        % A wolf takes the place of the first leader that it beats
        k = find(fitness <= Leader_score, 1);
        if ~isempty(k) && fitness < Leader_score(k)
            Leader_score(k) = fitness;
            Leader_pos(k, :) = Positions(i, :);
        end
    end

    a = 2 - 2 * t / T;
    Target = zeros(N, dim);
    for k = 1:3
        Leader = repmat(Leader_pos(k, :), N, 1);
        A = a * (2 * rand(N, dim) - 1);
        C = 2 * rand(N, dim);
        Target = Target + Leader - A .* abs(C .* Leader - Positions);
    end
    Positions = Target / 3;

    Curve(t) = Leader_score(1);
    disp(['Iteration ', num2str(t), ': ', num2str(Curve(t))]);
end

Best_score = Leader_score(1);
Best_pos = Leader_pos(1, :);
end
