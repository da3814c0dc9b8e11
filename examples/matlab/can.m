% The sheet metal in a can of radius x(1) and height x(2), which must hold 330 ml.
function [area, g] = can(x)
area = 2 * pi * x(1) * (x(1) + x(2));
g = 330 - pi * x(1)^2 * x(2);
end
