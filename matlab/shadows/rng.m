function settings = rng(varargin)
% Rookery seeds each run, so this changes nothing.
  if nargout > 0
    settings = struct('Type', 'twister', 'Seed', 0, 'State', []);
  end
end
