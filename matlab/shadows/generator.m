function numbers = NAME(varargin)
% A pattern for rand and randn that ignores the likes of ('seed', 1), since Rookery seeds each run.
  if nargin ~= 2 || ~ischar(varargin{1}) || strcmp(varargin{1}, 'like')
    numbers = builtin('NAME', varargin{:});
  end
end
